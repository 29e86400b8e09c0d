import type { ReactElement } from 'react';
import { Header } from './header/Header.tsx';
import { Transport } from './transport/Transport.tsx';
import { DropZone } from './workbench/DropZone.tsx';
import { Inspector } from './workbench/Inspector.tsx';
import { NoticeBar } from './workbench/NoticeBar.tsx';
import { Workbench } from './workbench/Workbench.tsx';

export function App(): ReactElement {
  return (
    <>
      <Header />
      <NoticeBar />
      <Workbench />
      <Transport />
      <Inspector />
      <DropZone />
    </>
  );
}

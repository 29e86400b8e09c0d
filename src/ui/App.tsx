import { lazy, type ReactElement, useEffect } from 'react';
import { Header } from './header/Header.tsx';
import { PageFrame } from './pages/PageFrame.tsx';
import { PAGES } from './pages/pages.ts';
import { isEmbedded, useRoute } from './state/route.ts';
import { Transport } from './transport/Transport.tsx';
import { DropZone } from './workbench/DropZone.tsx';
import { Inspector } from './workbench/Inspector.tsx';
import { NoticeBar } from './workbench/NoticeBar.tsx';
import { Workbench } from './workbench/Workbench.tsx';

const Embedded = lazy(() => import('./workbench/Embedded.tsx'));

export function App(): ReactElement {
  const page = useRoute((route) => PAGES.find(({ id }) => id === route.page));
  const isReady = useRoute((route) => route.isReady);
  useEffect(() => {
    document.title = page ? `${page.title} · Dilemma` : 'Dilemma';
  }, [page]);
  if (isEmbedded) return <PageFrame View={Embedded} />;
  return (
    <>
      <Header />
      <NoticeBar onlyErrors={page !== undefined} />
      {page ? (
        isReady && <PageFrame key={page.id} View={page.View} />
      ) : (
        <>
          <main>
            <Workbench />
          </main>
          <Transport />
        </>
      )}
      <Inspector />
      <DropZone />
    </>
  );
}

import { BookmarkPlus } from 'lucide-react';
import { lazy, type ReactElement, Suspense, useEffect } from 'react';
import { Header } from './header/Header.tsx';
import { PageFrame } from './pages/PageFrame.tsx';
import { PAGES } from './pages/pages.ts';
import { Flyout } from './parts/Flyout.tsx';
import { isEmbedded, useRoute } from './state/route.ts';
import { useStore } from './state/store.ts';
import { Transport } from './transport/Transport.tsx';
import { DropZone } from './workbench/DropZone.tsx';
import { Inspector } from './workbench/Inspector.tsx';
import { NoticeBar } from './workbench/NoticeBar.tsx';
import { ReadingProgress } from './workbench/ReadingProgress.tsx';
import { Workbench } from './workbench/Workbench.tsx';

const Embedded = lazy(() => import('./workbench/Embedded.tsx'));
const Present = lazy(() => import('./present/Present.tsx'));
const BookmarkPanel = lazy(() => import('./library/BookmarkPanel.tsx'));

export function App(): ReactElement {
  const page = useRoute((route) => PAGES.find(({ id }) => id === route.page));
  const isReady = useRoute((route) => route.isReady);
  const presenting = useStore((store) => store.presenting);
  useEffect(() => {
    document.title = page ? `${page.title} · Dilemma` : 'Dilemma';
  }, [page]);
  if (isEmbedded) return <PageFrame View={Embedded} />;
  return (
    <>
      {!presenting && <Header />}
      <NoticeBar onlyErrors={page !== undefined || presenting} />
      {page && isReady && <PageFrame key={page.id} View={page.View} />}
      {!page && presenting && <PageFrame View={Present} />}
      {!page && !presenting && (
        <>
          <main>
            <Workbench />
          </main>
          <Transport>
            <Flyout label="Bookmark this step" title="Bookmark" button={<BookmarkPlus size={15} />}>
              <Suspense>
                <BookmarkPanel />
              </Suspense>
            </Flyout>
          </Transport>
        </>
      )}
      <Inspector />
      <DropZone />
      <ReadingProgress />
    </>
  );
}

import { notify } from '../../state/store.ts';

export async function saveFigure(figure: Element | null | undefined, title: string): Promise<void> {
  if (!figure) return;
  try {
    const { savePicture } = await import('../../export/picture.ts');
    await savePicture(figure, title.toLowerCase().replaceAll(' ', '-'), 'svg', { title });
  } catch (error) {
    notify({ tone: 'error', text: `The picture could not be saved: ${error}` });
  }
}

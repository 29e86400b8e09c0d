export function download(name: string, content: BlobPart): void {
  const link = document.createElement('a');
  const type = (content instanceof Blob && content.type) || 'text/plain';
  link.href = URL.createObjectURL(new Blob([content], { type }));
  link.download = name;
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}

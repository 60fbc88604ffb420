// Takes a file that is dropped anywhere.

/** The report's frame has a document of its own, so this is called for that too. */
export function acceptDrops(target: Document, onFiles: (files: File[]) => void): void {
  const listener = (event: DragEvent) => {
    if (!event.dataTransfer?.types.includes('Files')) return;
    event.preventDefault();
    // The editor would insert the file's text.
    event.stopPropagation();
    if (event.type === 'drop') onFiles([...event.dataTransfer.files]);
  };
  target.addEventListener('dragover', listener, { capture: true });
  target.addEventListener('drop', listener, { capture: true });
}

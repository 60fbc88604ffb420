// Runs in a sandboxed frame. A worker that is started here has the frame's origin, which is no one's.

addEventListener('message', ({ source, data: script, ports: [toWorker, forFaults] }) => {
  if (source !== parent) return;
  const worker = new Worker(URL.createObjectURL(new Blob([script], { type: 'text/javascript' })));
  worker.onerror = ({ message }) => forFaults.postMessage(message ?? 'it could not be started');
  worker.postMessage(null, [toWorker]);
});

/** Acts at once, then at most once an interval, and always after the last call. */
export function throttled(action: () => void, intervalMs: number): () => void {
  let resting = false;
  let due = false;
  return function call() {
    due = resting;
    if (resting) return;
    resting = true;
    action();
    setTimeout(() => {
      resting = false;
      if (due) call();
    }, intervalMs);
  };
}

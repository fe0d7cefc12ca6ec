// Reads the time that a subject took to show its first element. It may be a content script, which starts later.
window.bench.readStartUp = async () => {
  const read = () => document.documentElement.getAttribute('start-up');
  for (let tries = 0; tries < 500 && !read(); tries++) await new Promise((resolve) => setTimeout(resolve, 20));
  return { time: Number(read()), error: read() ? '' : 'no element was shown' };
};

// Counts clicks in browsers that ignore a link's ping. The links work without it.
for (const link of document.querySelectorAll('a[ping]')) {
  const counter = link.getAttribute('ping');
  link.removeAttribute('ping');
  const count = event => {
    if (event.button < 2) navigator.sendBeacon(counter, document.forms.problem.action);
  };
  link.addEventListener('click', count);
  link.addEventListener('auxclick', count);
}

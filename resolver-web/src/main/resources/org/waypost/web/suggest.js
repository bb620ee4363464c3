// Suggests the library's journals while a title is typed. The form works without it.
const input = document.querySelector('input[name=title]');
const list = document.createElement('datalist');
list.id = 'journals';
input.after(list);
input.setAttribute('list', list.id);

let timer;
input.addEventListener('input', () => {
  clearTimeout(timer);
  timer = setTimeout(suggest, 150);
});

async function suggest() {
  const typed = input.value;
  if (typed.trim().length < 2) return;
  const response = await fetch(new URL('../api/titles?size=10&q=' + encodeURIComponent(typed), import.meta.url));
  if (!response.ok) return;
  const { titles } = await response.json();
  if (input.value !== typed) return;
  // Browsers hide an option that lacks the typed text, as an abbreviation's does, unless its label has it.
  const label = (title) => (title.toLowerCase().includes(typed.toLowerCase()) ? '' : typed);
  list.replaceChildren(...titles.map(({ title }) => new Option(label(title), title)));
}

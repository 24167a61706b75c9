// Saves the editor's form a moment after typing stops. Its buttons save without this.
const PAUSE_MS = 1500;
const RETRY_MS = 10000;

const form = document.querySelector('form[data-autosave]');
const state = document.getElementById('autosave');
let timer;
let saving = null;
let unsaved = false;

function tell(name, message) {
  state.dataset.state = name;
  state.querySelector('span').textContent = message ?? state.dataset[name];
  state.querySelector('a').hidden = name !== 'signedOut';
}

function saveIn(milliseconds) {
  clearTimeout(timer);
  timer = setTimeout(save, milliseconds);
}

async function send() {
  const body = new URLSearchParams(new FormData(form));
  body.set('then', 'autosave');
  // One showing of the form saves many times, and may come back to the same values.
  body.delete('form-key');
  unsaved = false;
  tell('saving');
  const answer = await fetch(form.action, { method: 'POST', body }).catch(() => null);
  const told = await answer?.json().catch(() => null);
  if (told?.hidden) {
    Object.entries(told.hidden).forEach(([name, value]) => { form.elements[name].value = value; });
    tell(unsaved ? 'unsaved' : 'saved');
    return;
  }
  unsaved = true;
  if (told?.message) {
    tell('declined', told.message);
  } else {
    tell(answer?.status === 401 ? 'signedOut' : 'failed');
    saveIn(RETRY_MS);
  }
}

function save() {
  if (saving) {
    saveIn(PAUSE_MS);
  } else if (unsaved) {
    saving = send().finally(() => { saving = null; });
  }
}

form.addEventListener('input', () => {
  unsaved = true;
  if (['saved', 'idle'].includes(state.dataset.state)) tell('unsaved');
  saveIn(PAUSE_MS);
});

// A button waits for a save under way, which it would otherwise collide with.
form.addEventListener('submit', event => {
  clearTimeout(timer);
  if (saving) {
    event.preventDefault();
    saving.then(() => setTimeout(() => form.requestSubmit(event.submitter)));
  } else {
    unsaved = false;
  }
});

document.addEventListener('visibilitychange', save);
window.addEventListener('focus', save);
window.addEventListener('beforeunload', event => {
  if (unsaved || saving) event.preventDefault();
});

state.hidden = false;
tell('idle');

// What forms are built from. None of it knows about JSON, so a format's own form can use it too.

export { Card } from './card.tsx';
export { FormPage } from './form-page.tsx';
export { askName } from './ask-name.tsx';
export { PlayButton } from './play-button.tsx';
export { ProblemNotes } from './problem-notes.tsx';
export { Group, Row, Section } from './row.tsx';

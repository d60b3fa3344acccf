import { useRef, type ComponentProps, type ReactNode } from 'react';
import { Button } from './button.tsx';

interface ChooseFilesProps extends ComponentProps<typeof Button> {
  /** Extensions or media types, as for a file input. */
  readonly accept: string;
  readonly multiple?: boolean;
  onChoose(files: File[]): void;
}

/** The page gets the files' contents this way, and never learns where they are. */
export function ChooseFilesButton({ accept, multiple, onChoose, ...button }: ChooseFilesProps): ReactNode {
  const input = useRef<HTMLInputElement>(null);
  return (
    <>
      <Button {...button} onClick={() => input.current?.click()} />
      <input
        ref={input}
        type="file"
        accept={accept}
        multiple={multiple}
        hidden
        onChange={({ target }) => {
          onChoose([...(target.files ?? [])]);
          // Otherwise choosing the same file again would be no change.
          target.value = '';
        }}
      />
    </>
  );
}

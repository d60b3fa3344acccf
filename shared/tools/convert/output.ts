import { locate } from '#shared/pack/location.ts';
import { fileFromText, type PackFile } from '#shared/pack/pack-file.ts';
import { packOf, type Pack } from '#shared/pack/pack-stack.ts';
import { printJsonFile, type JsonInput } from '#shared/text/json/print.ts';
import type { Conversion } from './converter.ts';
import type { Comparison, Remark } from './report.ts';

/** Collects the files and remarks of a conversion. */
export class Output {
  private readonly files = new Map<string, PackFile>();
  private readonly remarks: Remark[] = [];

  has(path: string): boolean {
    return this.files.has(path);
  }

  copy(file: PackFile, path = file.path): void {
    this.files.set(path, file);
  }

  text(path: string, text: string): void {
    this.files.set(path, fileFromText(path, { text, encoding: 'utf-8' }));
  }

  json(path: string, value: JsonInput): void {
    this.text(path, printJsonFile(value));
  }

  remark(remark: Remark): void {
    this.remarks.push(remark);
  }

  /** For a file of the source that has no place in the result. */
  leaveOut(file: PackFile, message: string): void {
    this.remark({ fidelity: 'lost', code: 'file-left-out', subject: file.path, message, location: locate(file) });
  }

  /** The result so far, to be checked or simulated. */
  asPack(name = 'converted'): Pack {
    const files = Array.from(this.files, ([path, file]) => (path === file.path ? file : { ...file, path }));
    return packOf(name, files);
  }

  finish(comparison?: Comparison): Conversion {
    return { files: this.files, remarks: this.remarks, comparison };
  }
}

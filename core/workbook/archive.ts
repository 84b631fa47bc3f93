import { unzipSync } from 'fflate';
import { damaged, elementsIn } from './xml';

const MAX_UNPACKED = 256 * 2 ** 20;

/** The parts of a workbook. Each is unpacked only when it is asked for, and counts against the limit only then. */
export class Archive {
  /** By its name in lower case, each part's own name and the size that the archive states. It never unpacks to more. */
  private readonly parts = new Map<string, { name: string; size: number }>();

  constructor(private readonly bytes: Uint8Array) {
    this.unzip((name, size) => void this.parts.set(name.toLowerCase().replace(/^\//, ''), { name, size }));
  }

  sizeOf(path: string): number | undefined {
    return this.parts.get(path.toLowerCase())?.size;
  }

  /** Throws if these parts together are too large to unpack. */
  checkSize(...paths: string[]): void {
    if (paths.reduce((sum, path) => sum + (this.sizeOf(path) ?? 0), 0) > MAX_UNPACKED)
      throw new Error(`unpacked, this workbook is larger than ${MAX_UNPACKED / 2 ** 20} MiB, which is the limit`);
  }

  /** The text of a part, which is empty if there is no such part. */
  xml(path: string): string {
    this.checkSize(path);
    const part = this.parts.get(path.toLowerCase());
    if (!part) return '';
    const bytes = this.unzip((name) => name === part.name)[part.name];
    const encoding = bytes[0] === 0xff ? 'utf-16le' : bytes[0] === 0xfe ? 'utf-16be' : 'utf-8';
    return new TextDecoder(encoding).decode(bytes);
  }

  /** The parts that a part refers to. `kind` is the last word of the relation's type, such as "worksheet". */
  relationsOf(path: string): { id?: string; kind?: string; path: string }[] {
    const folder = path.slice(0, path.lastIndexOf('/') + 1);
    return elementsIn(this.xml(`${folder}_rels/${path.slice(folder.length)}.rels`))
      .filter(({ name }) => name === 'Relationship')
      .map(({ attributes: { Id, Type, Target = '' } }) => ({
        id: Id,
        kind: Type?.split('/').at(-1),
        path: resolved(Target.startsWith('/') ? Target : folder + Target),
      }));
  }

  private unzip(isWanted: (name: string, size: number) => boolean | undefined) {
    try {
      return unzipSync(this.bytes, { filter: ({ name, originalSize }) => isWanted(name, originalSize) === true });
    } catch {
      return damaged();
    }
  }
}

function resolved(path: string): string {
  const names: string[] = [];
  for (const name of path.split('/')) {
    if (name === '..') names.pop();
    else if (name !== '' && name !== '.') names.push(name);
  }
  return names.join('/');
}

import { Fault } from '../../text/excerpt';
import type { Span } from '../../text/span';
import { quoted, shorten } from '../../text/words';
import { doubtRepeatedName } from '../intervals/doubts';
import { collect, type Collector } from '../rows/collector';
import { FixableFault } from '../rows/meaning';
import { isChromosome } from '../rows/tracks';
import { askByContent, columnsByContent, columnsByTitle, type ColumnVerdict } from '../table/columns';
import { Titles } from '../table/titles';
import type { Reading, Source } from '../types';
import { Malformed, Parser, type Compound, type Member, type Scalar, type Value } from './parse';
import { NO_RECORD, Records } from './records';
import { objectsAfter } from './sample';

export interface JsonSkeleton {
  /** Whether the records stand one after another, with no list around them. */
  readonly isSequence: boolean;
  /** Whether tracks are the keys of an object. */
  readonly isKeyed: boolean;
  /** Where the last record has its track. */
  readonly lastTrack?: Span;
}

const INTERVAL_CALL = /(?:^|\.)(?:range|Interval|slice)$/;
/** A file in which each object has other keys must not be searched again for each. */
const SAMPLED_SHAPES = 20;

export function readJson(source: Source): Reading {
  return collect<JsonSkeleton>(source, 'json', (collector) => {
    const reader = new JsonReader(source, collector);
    reader.run();
    return (family) => {
      const { isSequence, isKeyed, keys } = reader;
      const { lastTrack } = reader.records;
      if (!family.tracks && source.options?.columns?.name === undefined && reader.nameKey !== undefined) {
        doubtRepeatedName(source, family.entries, reader.nameKey, collector.findings);
      }
      collector.doubtEnds(family, { areTitled: keys !== undefined, needsQuotes: true });
      return { skeleton: { isSequence, isKeyed, lastTrack }, words: ['JSON', keys ?? 'pairs'] };
    };
  });
}

function holdsRecords(value: Value): boolean {
  return value.kind === 'compound' && value.members.some((member) => member.value.kind === 'compound');
}

class JsonReader {
  isSequence = true;
  isKeyed = false;
  readonly records: Records;
  /** In words, the keys that hold the ends. */
  keys?: string;
  nameKey?: string;
  /** The roles of each set of keys that has been met. */
  private readonly roles = new Map<string, ColumnVerdict | undefined>();
  private readonly text: string;
  /** How many lists of records have no track, up to the second, which gets a warning. */
  private lists = 0;
  private hasInner = false;

  constructor(
    private readonly source: Source,
    private readonly collector: Collector,
  ) {
    this.text = source.text;
    this.records = new Records(source.text);
  }

  run(): void {
    const { collector } = this;
    const parser = new Parser(this.text);
    while (parser.peek() !== '' && !collector.shouldStop) {
      if (/[,;]/.test(parser.peek())) {
        parser.at++;
        continue;
      }
      const { at, line } = parser;
      let isList = false;
      const take = ({ key, value }: Member, opener: string) => {
        // A list is one of records once it begins with one. The members of a pair or an object stay together.
        const wasList = isList;
        isList ||=
          !key &&
          value.kind === 'compound' &&
          (opener !== '(' || !/^[\w.]+\([^[({]/.test(this.text.slice(at, at + 50)));
        if (isList && !wasList) this.noteList(value);
        if (isList && !collector.shouldStop) this.visit(value);
        return isList;
      };
      try {
        const { key, value } = parser.member(take);
        if (isList) this.isSequence = false;
        else this.visit(value, key);
      } catch (error) {
        if (!(error instanceof Malformed)) throw error;
        // Of one record a line, only that line is lost. A list cannot be trusted past a fault.
        const isLine = !isList && /^[^\r\n]*\d/.test(this.text.slice(at, at + 1000));
        const { fault } = error;
        collector.fault(
          isLine && parser.line > line
            ? new Fault({ start: at, end: at + 1 }, 'This bracket is not closed on its line.')
            : fault,
        );
        if (!isLine) return;
        parser.resumeAfter(at, line);
      }
    }
  }

  /** `label` is the key under which a record stands, and `track` that of its list. */
  private visit(value: Value, label?: Scalar, track?: string): void {
    const { collector } = this;
    if (value.kind === 'scalar')
      return collector.fault(
        new Fault(value, `${quoted(this.records.textOf(value))} is not an interval. ${NO_RECORD}`),
      );
    const { members } = value;
    const isCall = INTERVAL_CALL.test(value.callee ?? '');
    const isObject = !isCall && members.some(({ key }) => key);
    const verdict = isObject ? this.rolesOf(value) : undefined;
    if (verdict && 'question' in verdict)
      return collector.ask(new FixableFault(value, verdict.question, verdict.fixes));
    const isPair = isCall || (!isObject && members.some((member) => member.value.kind === 'scalar'));
    if (verdict || isPair) {
      const item = verdict ? this.records.fromObject(value, verdict.roles) : this.records.fromPair(value, isCall);
      if (item instanceof Fault) return collector.fault(item);
      if (verdict) this.checkInner(members);
      const name = item.name ?? label?.content;
      return collector.item(
        {
          ...item,
          start: value.start,
          end: value.end,
          labelStart: label?.start ?? value.start,
          name,
          track: item.track ?? track,
        },
        value.line,
      );
    }
    this.isSequence = false;
    if (isObject) return this.visitKeyed(value, track);
    if (track === undefined && members.length > 0) this.noteList(members[0].value);
    for (const member of members) this.visit(member.value, undefined, track);
  }

  /** Takes the first member of a list that has no track. */
  private noteList(first: Value): void {
    if (this.lists >= 2 || !this.records.isRecord(first)) return;
    this.lists++;
    if (this.lists < 2) return;
    const message =
      'This list is solved together with the one before it. For tracks, give each list a key in one object.';
    this.collector.findings.doubt('warning', first, message);
  }

  /** An object that has ends is one interval, whatever else it holds. */
  private checkInner(members: readonly Member[]): void {
    if (this.hasInner) return;
    const key = members.find(
      ({ value }) =>
        value.kind === 'compound' && value.members.slice(0, 1).some((first) => this.records.isRecord(first.value)),
    )?.key;
    if (!key) return;
    this.hasInner = true;
    const message = `The intervals under ${quoted(this.records.textOf(key))} are not read, since the object that holds them has ends of its own.`;
    this.collector.findings.add('warning', key, message);
  }

  /** An object with no ends of its own holds a list of records, one for each track, or one record for each name. */
  private visitKeyed(object: Compound, outerTrack?: string): void {
    const { collector } = this;
    const lists = object.members.filter(({ value }) => holdsRecords(value));
    const inner = lists.length > 0 ? lists : object.members.filter(({ value }) => value.kind === 'compound');
    if (inner.length === 0) return collector.fault(new Fault(object, `This object has no start and end. ${NO_RECORD}`));
    this.isKeyed = true;
    const titled = new Titles(this.records.keysOf(object.members)).tracks().map((column) => object.members[column]);
    const naming = [
      ...titled,
      ...object.members.filter(({ value }) => isChromosome(this.records.excerptOf(value).text)),
    ].find(({ value }) => value.kind === 'scalar');
    const track = naming?.value.kind === 'scalar' ? this.records.textOf(naming.value) : outerTrack;
    const areTracks =
      track === undefined &&
      (lists.length > 1 || lists.some(({ key }) => key && isChromosome(this.records.textOf(key))));
    if (areTracks)
      collector.findings.doubt('hint', lists[0].key ?? object, 'Each key’s list is solved on its own, as a track.');
    for (const member of object.members) {
      const { key, value } = member;
      if (inner.includes(member))
        this.visit(value, lists.length > 0 ? undefined : key, areTracks && key ? this.records.textOf(key) : track);
      else if (value.kind === 'compound' && value.members.length > 0)
        collector.findings.skip('warning', key ?? value, 'This is skipped: it is not a list of intervals.');
      else if (member !== naming)
        collector.findings.skip('hint', key ?? value, 'This is skipped: it holds no interval.');
    }
  }

  private rolesOf({ members, end }: Compound): ColumnVerdict | undefined {
    const keys = this.records.keysOf(members);
    const id = keys.join('\n');
    if (!this.roles.has(id)) {
      const titles = new Titles(keys);
      const later = this.roles.size < SAMPLED_SHAPES ? objectsAfter(this.text, end) : [];
      const alike = [members, ...later.filter((each) => this.records.keysOf(each).join('\n') === id)];
      const sample = alike.map((each) => each.map(({ value }) => this.records.excerptOf(value)));
      const { columns } = this.source.options ?? {};
      const isFlat = members.every(({ value }) => value.kind === 'scalar');
      const isFirst = this.roles.size === 0 || this.keys === undefined;
      let verdict = columnsByTitle(titles, sample, columns);
      if (!verdict && isFlat && isFirst && members.length > 1)
        verdict = columnsByContent(titles, sample, columns) ?? askByContent(titles, sample, columns);
      if (verdict && 'question' in verdict && !isFirst) verdict = undefined;
      if (verdict && 'roles' in verdict) {
        const { from, to, name } = verdict.roles;
        this.keys ??= `ends in \`${shorten(keys[from], 40)}\` and \`${shorten(keys[to], 40)}\``;
        if (name >= 0) this.nameKey ??= titles.choiceFor(name);
        const at = members[0].key ?? members[0].value;
        for (const doubt of verdict.doubts)
          this.collector.findings.doubt(doubt.severity, at, doubt.message, ...doubt.fixes);
      }
      this.roles.set(id, verdict);
    }
    return this.roles.get(id);
  }
}

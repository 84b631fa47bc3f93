import { readPoint, type Point } from '../../axis/moments';
import { normalise } from '../../text/characters';
import { Excerpt, Fault } from '../../text/excerpt';
import type { Span } from '../../text/span';
import { plural, quoted, shorten } from '../../text/words';
import { doubtRepeatedName } from '../intervals/doubts';
import { collect, type Collector } from '../rows/collector';
import { pairOf, type Parsed } from '../rows/item';
import { FixableFault } from '../rows/meaning';
import { isChromosome } from '../rows/tracks';
import { askByContent, columnsByContent, columnsByTitle, type ColumnRoles, type ColumnVerdict } from '../table/columns';
import { readWholeInterval } from '../table/row';
import { Titles } from '../table/titles';
import type { Reading, Source } from '../types';
import { Malformed, Parser, type Compound, type Member, type Scalar, type Value } from './parse';

export interface JsonSkeleton {
  /** Whether the records stand one after another, with no list around them. */
  readonly isSequence: boolean;
  /** Whether tracks are the keys of an object. */
  readonly isKeyed: boolean;
  /** Where the last record has its track. */
  readonly lastTrack?: Span;
}

const INTERVAL_CALL = /(?:^|\.)(?:range|Interval|slice)$/;
const NO_RECORD = 'Write a pair such as [1, 5], or an object such as {"start": 1, "end": 5}.';

export function readJson(source: Source): Reading {
  return collect<JsonSkeleton>(source, 'json', (collector) => {
    const reader = new JsonReader(source, collector);
    reader.run();
    return (family) => {
      const { isSequence, isKeyed, lastTrack, keys } = reader;
      if (!family.tracks && source.options?.columns?.name === undefined && reader.nameKey !== undefined) {
        doubtRepeatedName(source, family.entries, reader.nameKey, collector.findings);
      }
      return { skeleton: { isSequence, isKeyed, lastTrack }, words: ['JSON', keys ?? 'pairs'] };
    };
  });
}

class JsonReader {
  isSequence = true;
  isKeyed = false;
  lastTrack?: Span;
  /** In words, the keys that hold the ends. */
  keys?: string;
  nameKey?: string;
  /** The roles of each set of keys that has been met. */
  private readonly roles = new Map<string, ColumnVerdict | undefined>();
  private readonly text: string;

  constructor(
    private readonly source: Source,
    private readonly collector: Collector,
  ) {
    this.text = source.text;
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
        isList ||=
          !key &&
          value.kind === 'compound' &&
          (opener !== '(' || !/^[\w.]+\([^[({]/.test(this.text.slice(at, at + 50)));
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
      return collector.fault(new Fault(value, `${quoted(this.textOf(value))} is not an interval. ${NO_RECORD}`));
    const { members } = value;
    const isCall = INTERVAL_CALL.test(value.callee ?? '');
    const isObject = !isCall && members.some(({ key }) => key);
    const verdict = isObject ? this.rolesOf(members) : undefined;
    if (verdict && 'question' in verdict)
      return collector.ask(new FixableFault(value, verdict.question, verdict.fixes));
    const isPair = isCall || (!isObject && members.some((member) => member.value.kind === 'scalar'));
    if (verdict || isPair) {
      const item = verdict ? this.fromObject(value, verdict.roles) : this.fromPair(value, isCall);
      if (item instanceof Fault) return collector.fault(item);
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
    if (isObject) return this.visitKeyed(value);
    for (const member of members) this.visit(member.value, undefined, track);
  }

  /** An object with no ends of its own holds a list of records, one for each track, or one record for each name. */
  private visitKeyed(object: Compound): void {
    const { collector } = this;
    const holdsRecords = (value: Value) =>
      value.kind === 'compound' && value.members.some((member) => member.value.kind === 'compound');
    const lists = object.members.filter(({ value }) => holdsRecords(value));
    const inner = lists.length > 0 ? lists : object.members.filter(({ value }) => value.kind === 'compound');
    if (inner.length === 0) return collector.fault(new Fault(object, `This object has no start and end. ${NO_RECORD}`));
    this.isKeyed = true;
    const areTracks = lists.length > 1 || lists.some(({ key }) => key && isChromosome(this.textOf(key)));
    if (areTracks)
      collector.findings.doubt('hint', lists[0].key ?? object, 'Each key’s list is solved on its own, as a track.');
    for (const member of object.members) {
      const { key, value } = member;
      if (inner.includes(member))
        this.visit(value, lists.length > 0 ? undefined : key, areTracks && key ? this.textOf(key) : undefined);
      else if (value.kind === 'compound' && value.members.length > 0)
        collector.findings.skip('warning', key ?? value, 'This is skipped: it is not a list of intervals.');
      else collector.findings.skip('hint', key ?? value, 'This is skipped: it holds no interval.');
    }
  }

  private rolesOf(members: readonly Member[]): ColumnVerdict | undefined {
    const keys = members.map(({ key }) => (key ? this.textOf(key) : ''));
    const id = keys.join('\n');
    if (!this.roles.has(id)) {
      const titles = new Titles(keys);
      const sample = [members.map(({ value }) => this.excerptOf(value))];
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

  private fromObject({ members }: Compound, { from, to, length, closedRight, name, track }: ColumnRoles): Parsed {
    const scalarAt = (column: number) => (members[column]?.value.kind === 'scalar' ? members[column].value : undefined);
    const trackValue = scalarAt(track);
    this.lastTrack = trackValue?.content;
    const more = { name: scalarAt(name)?.content, track: trackValue && this.textOf(trackValue) };
    if (from === to) {
      const item = readWholeInterval(this.excerptOf(members[from].value));
      return item
        ? { ...item, name: more.name, track: more.track ?? item.track }
        : new Fault(members[from].value, 'This is not an interval.');
    }
    return pairOf('row', this.pointOf(members[from].value), this.pointOf(members[to].value), {
      ...more,
      length,
      closedRight: length ? false : closedRight,
    });
  }

  /** Two ends, perhaps with a name before or after them, a chromosome before them, or the arguments of a call. */
  private fromPair(pair: Compound, isCall: boolean): Parsed {
    const values = pair.members.filter(({ key }) => !key).map(({ value }) => value);
    const isWord = (value?: Value): value is Scalar =>
      value?.kind === 'scalar' && value.isString && this.pointOf(value) instanceof Fault;
    const first = values.length > 2 && isWord(values[0]) ? values.shift() : undefined;
    const carriesData = isCall && !/range$|slice$/.test(pair.callee ?? '');
    if (values.length < 2 || (values.length > 2 && !carriesData && !isWord(values[2]))) {
      return new Fault(
        pair,
        `This has ${plural(values.length, 'value')}, and nothing says which two are the ends. ${NO_RECORD}`,
      );
    }
    const closed = pair.members.find(({ key }) => key && this.textOf(key) === 'closed')?.value;
    const sides = closed && this.excerptOf(closed).text;
    const bounds = sides
      ? { openLeft: /right|neither/.test(sides), closedRight: /right|both/.test(sides), isStated: true }
      : { isStated: isCall, closedRight: isCall ? false : undefined };
    const word = isWord(first) ? first : undefined;
    const isTrack = word !== undefined && isChromosome(this.textOf(word));
    this.lastTrack = isTrack ? word.content : undefined;
    const name = word && !isTrack ? word.content : isWord(values[2]) ? values[2].content : undefined;
    return pairOf('row', this.pointOf(values[0]), this.pointOf(values[1]), {
      ...bounds,
      name,
      track: isTrack ? this.textOf(word) : undefined,
    });
  }

  private pointOf(value: Value): Point | Fault {
    if (value.kind === 'scalar') return readPoint(this.excerptOf(value));
    return new Fault(value, 'An end is one number, time or date. Give each interval an object of its own.');
  }

  private excerptOf(value: Value): Excerpt {
    const { start, end } = value.kind === 'scalar' ? value.content : { start: value.start, end: value.start + 1 };
    return new Excerpt(normalise(this.text.slice(start, end)), start);
  }

  private textOf({ content }: Scalar): string {
    return this.text.slice(content.start, content.end);
  }
}

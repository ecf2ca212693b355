import type { Parameter } from '@shared/trace';
import {
  type FocusEvent,
  type KeyboardEvent,
  memo,
  type PointerEvent,
  type ReactNode,
  useEffect,
} from 'react';
import { WireText } from '../../../ui/layout';
import { KEY_MOVES } from '../key-moves';
import { alignEncoding, type Run } from '../model/runs';
import type { Segment } from '../model/segments';
import { lightParameter, useLitParameter } from '../store';
import styles from './views.module.css';

const UNPRINTABLE = /[\udc80-\udcff]|\p{Cc}/gu;

/** A control character, or a byte that is not UTF-8, is spelt out rather than left invisible. */
export const visible = (text: string) =>
  text.replace(
    UNPRINTABLE,
    (character) => `\\x${(character.charCodeAt(0) & 0xff).toString(16).padStart(2, '0')}`,
  );

export function Runs({ runs }: { runs: readonly Run[] }) {
  let offset = 0;
  return runs.map(({ text, changed }) => {
    offset += text.length;
    return changed ? <mark key={offset}>{visible(text)}</mark> : visible(text);
  });
}

/** One side of an encoding, with the characters that differ from the other side marked. */
export const Changes = memo(function Changes(props: {
  plain: string;
  encoded: string;
  show: 'plain' | 'encoded';
}) {
  return <Runs runs={alignEncoding(props.plain, props.encoded)[props.show]} />;
});

/** A labelled value that went into a step or came out of it. */
export function Value({ label, out, children }: { label: ReactNode; out?: boolean; children: ReactNode }) {
  return (
    <div className={styles.value} data-out={out}>
      <span>{label}</span>
      {out ? <WireText>{children}</WireText> : <div>{children}</div>}
    </div>
  );
}

/** The attributes that make an element stand for a parameter within a `ParameterGroup`. */
export function useParameter({ id, origin }: Pick<Parameter, 'id' | 'origin'>) {
  const lit = useLitParameter((state) => state.id === id);
  return { 'data-parameter': id, 'data-origin': origin, 'data-lit': lit, tabIndex: -1 };
}

/** Lights the parameter under the pointer or the focus. It is one Tab stop; arrow keys walk within it. */
export function ParameterGroup({ label, children }: { label: string; children: ReactNode }) {
  useEffect(() => () => lightParameter(null), []);

  function light({ target }: PointerEvent | FocusEvent) {
    const id =
      target instanceof Element && target.closest<HTMLElement>('[data-parameter]')?.dataset.parameter;
    lightParameter(id ? Number(id) : null);
  }

  function walk(event: KeyboardEvent<HTMLElement>) {
    const by = KEY_MOVES[event.key];
    if (!by) return;
    event.preventDefault();
    const items = [...event.currentTarget.querySelectorAll<HTMLElement>('[data-parameter]')];
    items[items.findIndex((item) => item.matches(':focus')) + by]?.focus();
  }

  return (
    <div
      role="toolbar"
      aria-label={`${label}: arrow keys follow a parameter`}
      className={styles.group}
      // biome-ignore lint/a11y/noNoninteractiveTabindex: one stop for the group, however many parameters it has
      tabIndex={0}
      onPointerOver={light}
      onPointerLeave={() => lightParameter(null)}
      onFocus={light}
      onBlur={() => lightParameter(null)}
      onKeyDown={walk}
    >
      {children}
    </div>
  );
}

const SEGMENTS_PER_BLOCK = 64;

/**
 * A string in which each parameter has its origin's colour and can be followed. A long one is cut into
 * blocks, so that only those in sight are laid out and painted.
 */
export function Segments({ segments }: { segments: readonly Segment[] }) {
  if (segments.length <= 2 * SEGMENTS_PER_BLOCK) return <SegmentRun segments={segments} />;
  const starts = Array.from(
    { length: Math.ceil(segments.length / SEGMENTS_PER_BLOCK) },
    (_, index) => index * SEGMENTS_PER_BLOCK,
  );
  return starts.map((start) => (
    <div key={start} className={styles.block}>
      <Block segments={segments.slice(start, start + SEGMENTS_PER_BLOCK)} />
    </div>
  ));
}

function SegmentRun({ segments }: { segments: readonly Segment[] }) {
  return segments.map(({ parameter, plain, text }, index) => {
    if (parameter) {
      return (
        <ParameterText
          key={`parameter ${parameter.id}`}
          id={parameter.id}
          origin={parameter.origin}
          plain={plain}
          text={text}
        />
      );
    }
    return plain === text ? text : <Changes key={index} plain={plain} encoded={text} show="encoded" />;
  });
}

const Block = memo(SegmentRun, ({ segments: before }, { segments: after }) => {
  const same = (a: Segment, b?: Segment) =>
    a.text === b?.text && a.parameter?.id === b.parameter?.id && a.parameter?.origin === b.parameter?.origin;
  return before.length === after.length && before.every((segment, index) => same(segment, after[index]));
});

const ParameterText = memo(function ParameterText(
  props: Pick<Parameter, 'id' | 'origin'> & Pick<Segment, 'plain' | 'text'>,
) {
  return (
    <span className={styles.parameter} {...useParameter(props)}>
      <Changes plain={props.plain} encoded={props.text} show="encoded" />
    </span>
  );
});

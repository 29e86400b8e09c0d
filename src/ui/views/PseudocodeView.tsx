import { type ReactNode, useEffect, useMemo, useRef } from 'react';
import { descriptorOf } from '../../solvers/registry.ts';
import { reveal } from '../parts/after-paint.ts';
import { Scroller } from '../parts/Scroller.tsx';
import { useStore } from '../state/store.ts';
import './pseudocode.css';

export function PseudocodeView(): ReactNode {
  const info = useStore((store) => store.info);
  const moment = useStore(({ frame }) => frame?.moment);
  // Inside a branch, the call on show is the one with that many splits fewer.
  const k = useStore(({ frame }) => frame && frame.tally.k - frame.level + Number(frame.moment.endsWith('-branch')));
  const depth = useStore(({ frame }) => frame?.tally.k);
  const descriptor = info && descriptorOf(info.method.algorithm);
  const lines = useMemo(() => (info && descriptor?.pseudocode(info.settings)) ?? [], [info, descriptor]);
  const current = lines.findIndex(({ at }) => moment && at?.includes(moment));
  const list = useRef<HTMLOListElement>(null);
  useEffect(() => reveal(() => list.current?.children[current]), [current]);

  return (
    <Scroller>
      <ol className="pseudocode" ref={list}>
        {lines.map(({ text, indent, shows }, i) => (
          <li
            key={`${indent} ${text}`}
            aria-current={i === current ? 'step' : undefined}
            style={{ paddingLeft: `${10 + indent * 11}px` }}
          >
            {text}
            {shows && <span className="pseudocode-k">{shows === 'depth' ? `k = ${depth}` : `here k = ${k}`}</span>}
          </li>
        ))}
      </ol>
    </Scroller>
  );
}

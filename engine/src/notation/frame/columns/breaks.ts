import { STOP } from '../../../base/index.ts';
import {
  type Acknowledgers,
  C,
  Engraver,
  type EngraverType,
  type Grob,
  type Listeners,
  P,
  defineEngraver,
} from '../../../interpret/index.ts';
import {
  M,
  type Music,
  type MusicName,
  type Setting,
  command,
  music,
  overrideProperty,
  revertProperty,
  sequential,
} from '../../../music/index.ts';
import type { Definition } from '../../../scheme/index.ts';
import { busyGrobs } from './busy-grobs.ts';

function breakEvent(name: MusicName, permission?: string): Music {
  return music(name).set(M.breakPermission, permission);
}

/** A page break is also a marker, so that it can stand between scores. */
function pageMarker(name: string, events: () => Music[], ...settings: Setting[]): Definition {
  return command(name, () =>
    music('EventChord', M.elements.is(events()), M.pageMarker.is(true), ...settings),
  );
}

function forced(...names: MusicName[]): Music[] {
  return names.map((name) => breakEvent(name, 'force'));
}

/** `\autoLineBreaksOff` and its kin. The switch leaves a page break at its own moment as it was. */
function autoBreakCommands(state: string, permission: string | false): Definition[] {
  const column = 'NonMusicalPaperColumn';
  const lines = (): Music => overrideProperty('Score', column, P.lineBreakPermission, permission);
  const pages = (): Music => {
    const exception = revertProperty('Score', column, P.pageBreakPermission.name);
    exception.get(M.element)?.set(M.once, true);
    return sequential([
      overrideProperty('Score', column, P.pageBreakPermission, permission),
      exception,
    ]);
  };
  return [
    command(`autoLineBreaks${state}`, lines),
    command(`autoPageBreaks${state}`, pages),
    command(`autoBreaks${state}`, () => sequential([lines(), pages()])),
  ];
}

export const BREAK_COMMANDS: readonly Definition[] = [
  ...autoBreakCommands('On', 'allow'),
  ...autoBreakCommands('Off', false),
  command('break', () => breakEvent('LineBreakEvent', 'force')),
  command('allowBreak', () => breakEvent('LineBreakEvent', 'allow')),
  command('noBreak', () => breakEvent('LineBreakEvent')),
  pageMarker(
    'pageBreak',
    () => forced('LineBreakEvent', 'PageBreakEvent'),
    M.lineBreakPermission.is('force'),
    M.pageBreakPermission.is('force'),
  ),
  pageMarker(
    'noPageBreak',
    () => [breakEvent('PageBreakEvent')],
    M.pageBreakPermission.is('forbid'),
  ),
  pageMarker(
    'pageTurn',
    () => forced('LineBreakEvent', 'PageBreakEvent', 'PageTurnEvent'),
    M.lineBreakPermission.is('force'),
    M.pageBreakPermission.is('force'),
    M.pageTurnPermission.is('force'),
  ),
  pageMarker(
    'allowPageTurn',
    () => [breakEvent('PageTurnEvent', 'allow')],
    M.pageTurnPermission.is('allow'),
  ),
  pageMarker('noPageTurn', () => [breakEvent('PageTurnEvent')], M.pageTurnPermission.is('forbid')),
];

class ForbidLineBreakEngraver extends Engraver {
  override preProcessMusic(): void {
    const { now } = this;
    // A note is over when the grace notes of the next one start.
    for (const { end } of busyGrobs(this.context)) {
      if (now.main.compare(end.main) < 0)
        this.context.interpretation.score?.set(C.forbidBreak, true);
    }
  }
}

class SpannerBreakForbidEngraver extends Engraver {
  private running: Grob[] = [];

  /** A tremolo is known to be over only at the moment after its last note. */
  override listeners(): Listeners {
    return {
      'tremolo-span-event': (event) => {
        if (event.get(M.spanDirection) !== STOP) return;
        this.running = this.running.filter((each) => !each.event?.is('tremolo-span-event'));
      },
    };
  }

  override acknowledgers(): Acknowledgers {
    return {
      'unbreakable-spanner-interface': (spanner) => {
        if (!spanner.get(P.breakable)) this.running.push(spanner);
      },
    };
  }

  override endAcknowledgers(): Acknowledgers {
    return {
      'unbreakable-spanner-interface': (spanner) => {
        this.running = this.running.filter((each) => each !== spanner);
      },
    };
  }

  override preProcessMusic(): void {
    if (this.running.some((spanner) => spanner.isLive)) {
      this.context.interpretation.score?.set(C.forbidBreak, true);
    }
  }
}

export const BREAK_ENGRAVERS: readonly EngraverType[] = [
  defineEngraver(
    'Forbid_line_break_engraver',
    'Forbids a line break within a note.',
    ForbidLineBreakEngraver,
    { Voice: 100 },
  ),
  defineEngraver(
    'Spanner_break_forbid_engraver',
    'Forbids a line break within a beam or another spanner that is not `breakable`.',
    SpannerBreakForbidEngraver,
    { Voice: 410 },
  ),
];

import {
  type MarkupStyle,
  type Stencil,
  markupCommand,
  markupDefinitions,
} from '../../../drawing/index.ts';
import { type Definition, T, alist } from '../../../scheme/index.ts';
import { type DiagramDefinition, readStandard, readTerse } from './definitions.ts';
import { drawDiagram } from './diagram.ts';

/** What the definition itself says comes before the overrides in force. */
function drawDefined(style: MarkupStyle, definition: DiagramDefinition): Stencil {
  const details = alist(definition.details);
  const own = style.with({ ...definition.properties, 'fret-diagram-details': details });
  return drawDiagram(own, definition.markings);
}

export const DIAGRAM_COMMANDS: readonly Definition[] = markupDefinitions([
  markupCommand(
    'fret-diagram',
    'A fret diagram from items such as `6-x;5-3;4-2-1;`.',
    [T.string],
    (style, text) => drawDefined(style, readStandard(text)),
  ),
  markupCommand(
    'fret-diagram-terse',
    'A fret diagram from one field for each string, such as `x;3;2;o;1;o;`.',
    [T.string],
    (style, text) => drawDefined(style, readTerse(text)),
  ),
  markupCommand(
    'fret-diagram-verbose',
    'A fret diagram from a list of `mute`, `open`, `place-fret`, `barre` and `capo` markings.',
    [T.pair],
    drawDiagram,
  ),
]);

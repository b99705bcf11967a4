import type { Definition } from '../scheme/index.ts';
import { BOOK_BINDINGS } from './books.ts';
import { CONTEXT_BINDINGS } from './contexts.ts';
import { CONVERSION_BINDINGS } from './conversions.ts';
import { DIRECTIONAL_BINDINGS } from './directional.ts';
import { ENGRAVER_BINDINGS } from './engravers.ts';
import { EVENT_BINDINGS } from './events.ts';
import { FILE_NAME_BINDINGS } from './file-names.ts';
import { FONT_BINDINGS } from './fonts.ts';
import { GEOMETRY_BINDINGS } from './geometry.ts';
import { GROB_CALLBACK_BINDINGS } from './grob-callbacks.ts';
import { GROB_DESCRIPTION_BINDINGS } from './grob-descriptions.ts';
import { GROB_PROPERTY_BINDINGS } from './grob-properties.ts';
import { GROB_BINDINGS } from './grobs.ts';
import { HOUSE_STYLE_BINDINGS } from './house-style.ts';
import { LENGTH_BINDINGS } from './lengths.ts';
import { LIST_AND_TEXT_BINDINGS } from './lists-and-text.ts';
import { LIST_SHAPE_BINDINGS } from './list-shapes.ts';
import { MARKUP_BINDINGS } from './markup-commands.ts';
import { MESSAGE_BINDINGS } from './messages.ts';
import { MUSIC_DISPLAY_BINDINGS } from './music-display.ts';
import { MUSIC_MAKER_BINDINGS } from './music-makers.ts';
import { MUSIC_PROPERTY_BINDINGS } from './music-properties.ts';
import { MUSIC_TRAVERSAL_BINDINGS } from './music-traversal.ts';
import { PAGE_BINDINGS } from './pages.ts';
import { PITCH_AND_TIME_BINDINGS } from './pitch-and-time.ts';
import { TYPE_PREDICATES } from './predicates.ts';
import { DRAWING_BINDINGS } from './stencils.ts';
import { PROPERTY_PATH_BINDINGS } from './property-paths.ts';
import { SYNTAX_FUNCTION_BINDINGS } from './syntax-functions.ts';
import { MUSIC_QUERY_BINDINGS } from './music-queries.ts';
import { MUSIC_XML_BINDINGS } from './music-xml.ts';
import { REGEX_BINDINGS } from './regex.ts';
import { RUN_BINDINGS } from './runs.ts';
import { SPRING_BINDINGS } from './springs.ts';
import { STAFF_QUERY_BINDINGS } from './staff-queries.ts';
import { STRING_AND_FILE_BINDINGS } from './strings-and-files.ts';
import { DISPATCHER_BINDINGS } from './dispatchers.ts';
import { MUSIC_PARTS } from './music-parts.ts';
import { OUTPUT_BINDINGS } from './outputs.ts';
import { SIGN_PARTS } from './sign-parts.ts';
import { SMALL_TOOLS } from './small-tools.ts';
import { TYPE_TABLES } from './type-tables.ts';
import { SYNONYMS } from './synonyms.ts';

export { provideSchemeEngravers } from './engravers.ts';
export { provideUnsupportedNames, unboundNames } from './unsupported.ts';

/** LilyPond's Scheme interface. */
export const BINDING_DEFINITIONS: readonly Definition[] = [
  ...BOOK_BINDINGS,
  ...CONTEXT_BINDINGS,
  ...CONVERSION_BINDINGS,
  ...DIRECTIONAL_BINDINGS,
  ...ENGRAVER_BINDINGS,
  ...EVENT_BINDINGS,
  ...FILE_NAME_BINDINGS,
  ...FONT_BINDINGS,
  ...GEOMETRY_BINDINGS,
  ...GROB_CALLBACK_BINDINGS,
  ...GROB_DESCRIPTION_BINDINGS,
  ...GROB_PROPERTY_BINDINGS,
  ...GROB_BINDINGS,
  ...HOUSE_STYLE_BINDINGS,
  ...LENGTH_BINDINGS,
  ...LIST_AND_TEXT_BINDINGS,
  ...LIST_SHAPE_BINDINGS,
  ...MARKUP_BINDINGS,
  ...MESSAGE_BINDINGS,
  ...MUSIC_DISPLAY_BINDINGS,
  ...MUSIC_MAKER_BINDINGS,
  ...MUSIC_PROPERTY_BINDINGS,
  ...MUSIC_TRAVERSAL_BINDINGS,
  ...PAGE_BINDINGS,
  ...PITCH_AND_TIME_BINDINGS,
  ...TYPE_PREDICATES,
  ...DRAWING_BINDINGS,
  ...PROPERTY_PATH_BINDINGS,
  ...SYNTAX_FUNCTION_BINDINGS,
  ...MUSIC_QUERY_BINDINGS,
  ...MUSIC_XML_BINDINGS,
  ...REGEX_BINDINGS,
  ...RUN_BINDINGS,
  ...SPRING_BINDINGS,
  ...STAFF_QUERY_BINDINGS,
  ...STRING_AND_FILE_BINDINGS,
  ...DISPATCHER_BINDINGS,
  ...MUSIC_PARTS,
  ...OUTPUT_BINDINGS,
  ...SIGN_PARTS,
  ...SMALL_TOOLS,
  ...TYPE_TABLES,
  ...SYNONYMS,
];

\version "2.24.0"
\header { texidoc = "With doubleSlurs each slur is drawn above and below." }
{ \set doubleSlurs = ##t <e' c''>2( <f' d''>) }

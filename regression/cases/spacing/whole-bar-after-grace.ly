\version "2.24.0"
\header { texidoc = "A note that fills its bar gets extra room even after a grace note; an upbeat gets none." }
\layout { ragged-right = ##t }
{ \partial 2. a'2. | g'1 | \grace a'8 g'1 | f'1 }

\version "2.24.0"
\header { texidoc = "A glissando passes over a column that is marked to be skipped." }
{ d'2\glissando \once \override NoteColumn.glissando-skip = ##t e''4 g'' }

\version "2.24.0"
\header { texidoc = "A cue clef is repeated on the next line, after the key signature." }
\paper { ragged-right = ##t }
{ \key f \major a'1 \cueClef "bass_8" f, \break a, \cueClefUnset c'' }

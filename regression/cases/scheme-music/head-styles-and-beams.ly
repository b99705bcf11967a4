\version "2.24.0"
\header { texidoc = "Scheme makes the settings: triangular heads in the first bar, and beams in groups of 5 and 3." }
\layout { ragged-right = ##t }
\new Voice {
  \set Timing.beamExceptions = #(extract-beam-exceptions #{ 8[ 8 8 8 8] 8[ 8 8] #})
  $(override-head-style 'NoteHead 'triangle)
  \repeat unfold 8 a'8
  $(revert-head-style 'NoteHead)
  \repeat unfold 8 f'8
}

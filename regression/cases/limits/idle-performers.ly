\version "2.24.0"
\header {
  texidoc = "Performers that hear nothing take no steps. Forty contexts hold only such, so that one
    which stays awake shows in the work."
}
idle = #(ly:make-context-mod
  (map (lambda (name) (list 'consists name))
   '(Beam_performer Drum_note_performer Key_performer Lyric_performer Note_performer
     Piano_pedal_performer Slur_performer)))
\score {
  << \new Staff { c'4 d' e' f' } $@(map (lambda (n) #{ \new Idle { s1 } #}) (iota 40)) >>
  \midi {
    \context { \name Idle \type Performer_group \idle }
    \context { \Score \accepts Idle }
  }
}

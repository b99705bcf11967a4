\version "2.24.0"
\header {
  texidoc = "Engravers that a note has woken take no more steps once it is over. Thirty nested
    contexts hold them, so that one which stays awake shows in the work."
}
\layout {
  \context {
    \name Shell
    \type Engraver_group
    \accepts Shell
    \accepts Staff
    \consists Bend_engraver
    \consists Dynamic_align_engraver
    \consists Piano_pedal_align_engraver
  }
  \context { \Score \accepts Shell }
}
$(fold (lambda (n inner) #{ \new Shell $inner #})
       #{ \new Staff { c''4 \repeat unfold 15 s4 } #}
       (iota 30))

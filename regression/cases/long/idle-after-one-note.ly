\version "2.24.0"
\header {
  texidoc = "Engravers of texts that have been woken once go back to doing no work while another
    line moves on."
}
\layout {
  \context {
    \name Idle
    \type Engraver_group
    \consists Part_combine_engraver
    \consists Text_mark_engraver
    \consists Jump_engraver
  }
  \context { \Score \accepts Idle \omit TextMark \omit JumpScript }
}
said = { \textMark "Slowly" \jump "freely" }
<<
  \new Staff { g'32 \repeat unfold 31 s32 }
  $@(map (lambda (n) #{ \new Idle { \said c'1 } #}) (iota 16))
>>

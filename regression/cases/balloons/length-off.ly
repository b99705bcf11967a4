\version "2.24.0"
\header { texidoc = "A balloon widens the music only while `\\balloonLengthOn` holds." }
\new Voice \with { \consists Balloon_engraver } {
  \balloonLengthOn <c''-\balloonText #'(1 . 2) "a long remark">2 d''
  \balloonLengthOff <c''-\balloonText #'(1 . 2) "a long remark"> d'' e''1 }

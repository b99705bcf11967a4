\version "2.24.0"
\header { texidoc = "Each drum of the standard kit has its line, its head and its sound." }
\score {
  \new DrumStaff \drummode { bda4 bd sn sna sne ss hc tomfl tomfh toml tomml tommh tomh hh hhc hho hhho hhp
  cymc cymca cymcb cymr cymra cymrb cymch cyms rb cb r1 } \layout { } \midi { } }

\version "2.24.0"
\header {
  texidoc = "A rest with a tweaked Y-offset stays there, while one with any other tweak still
    gives way to the notes."
}
\new Staff <<
  { \tweak color #red r4 \tweak Y-offset #-3 r \tweak font-size #-2 r r } \\
  { f''4 a'' e'' g'' }
>>

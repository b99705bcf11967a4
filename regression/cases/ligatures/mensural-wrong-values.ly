\version "2.24.0"
\header {
  texidoc = "A ligature with a minim, or with a semibreve after its second note, is reported and
    left as single notes."
}
\new MensuralVoice {
  % expect warning: duration none of
  \[ g'\breve a'2 \] s2
  % expect warning: semibreves can only appear
  \[ g'1 a' b' \]
}

\version "2.24.0"
\header { texidoc = "A repeated pitch cannot be joined: it warns, and the notes stay apart." }
\new MensuralVoice {
  \[ g'\breve g' \] % expect warning: prime interval within ligature
}

\version "2.24.0"
\header { texidoc = "The dot of a last note follows the ligature." }
\new MensuralVoice {
  \[ g'\breve b'\breve. \] a'1
}

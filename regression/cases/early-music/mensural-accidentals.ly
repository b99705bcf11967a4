\version "2.24.0"
\header { texidoc = "A mensural accidental holds for one note only." }
\new MensuralVoice {
  bes'1 bes' fis' fis' g'\breve
}

\version "2.24.0"
\header { texidoc = "Each line ends with a custos on the next line's first pitch; a high one has its tail down." }
\paper { ragged-right = ##t }
\new MensuralVoice {
  g'1 a' \break f'1 g' \break f''1 e''
}

\version "2.26.0"
\header {
  texidoc = "On a Kievan staff the brackets of optional material are shorter than usual, with
    short tips."
}
\new KievanVoice { c'4 d' \startOptionalMaterial e' f' \stopOptionalMaterial g'2 }

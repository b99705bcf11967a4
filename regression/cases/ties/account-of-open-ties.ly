\version "2.24.0"
\header {
  texidoc = "The account of an open tie charges it only for the distance from the one head that it
    has; a chord of two has a joint account."
}
\paper { debug-tie-scoring = ##t ragged-right = ##f }
{ g'2\laissezVibrer d''\repeatTie s1 \break <e' c''>2~ q s1 s }

\version "2.24.0"
\header { texidoc = "Ties between whole notes reach the heads on the usual side, whichever way a second is displaced." }
{ <a' b' e'' g''>1~ q <d' e' a'>~ q~ \break q }

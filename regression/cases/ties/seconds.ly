\version "2.24.0"
\header { texidoc = "Ties a second apart curve away from each other." }
{ <f' g'>2~ q <a' b' d''>~ q }

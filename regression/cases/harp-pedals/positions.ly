\version "2.24.0"
\header { texidoc = "Three pedals, a divider and four pedals, each up, level or down." }
{ g'1^\markup \harp-pedal "v^-|^^v-" }

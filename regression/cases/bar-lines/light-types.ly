\version "2.24.0"
\header { texidoc = "Dashed, dotted, tick and short bar lines." }
{ f'1 \bar "!" g' \bar ";" a' \bar "'" b' \bar "," c'' }

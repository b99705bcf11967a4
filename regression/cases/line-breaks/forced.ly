\version "2.24.0"
\header { texidoc = "Lines end where a break is asked for, however little they hold." }
{ g'1 \break a' b' \break c'' }

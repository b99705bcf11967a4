\version "2.24.0"
\header { texidoc = "A lone tie curves away from its stems." }
{ f'2~ f' d''~ d'' }

\version "2.24.0"
\header { texidoc = "Staccato dots lie inside a slur, which makes room for them." }
{ c''4(-. d''-. e''-. f''-.) }

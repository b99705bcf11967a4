\version "2.24.0"
\header { texidoc = "An accidental shortens the ledger lines beside it." }
{ fis2 cis'4 ees''' }

-- Goes on from vim.vim, with the server.
local seen = vim.g.seen
local function await(what, test) assert(vim.wait(100000, test, 20), 'waited in vain for ' .. what) end

await('a diagnostic', function() return #vim.diagnostic.get(0) > 0 end)
seen.marked = vim.tbl_map(function(each)
  return vim.fn.getline(each.lnum + 1):sub(each.col + 1, each.end_col)
end, vim.diagnostic.get(0))

vim.fn.Go('c2')
vim.cmd('normal! lr1')
await('no diagnostic', function() return #vim.diagnostic.get(0) == 0 end)

vim.fn.Go('\\tune')
vim.cmd('normal! l' .. vim.api.nvim_replace_termcodes('<C-]>', true, true, true))
seen.definition = vim.fn.Here()

vim.fn.Go('c1')
vim.cmd('normal! >>gqq')
seen.reindent = vim.fn.indent('.')

-- The test plays the browser: it finds the cursor's note on the page, and clicks on another.
vim.ui.open = function(address) vim.fn.writefile({ address }, 'address') end
vim.fn.Go('c1')
vim.cmd('BurinPreview')
await('the click', function() return vim.fn.Here():find('^d1') ~= nil end)
vim.fn.writefile({ vim.fn.json_encode(seen) }, 'seen.json')

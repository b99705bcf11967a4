-- Starts Burin's language server for a buffer, in Neovim 0.7 and later.
local M = {}

local client_id

local function words(name, fallback)
  return vim.list_extend({}, vim.g[name] or fallback)
end

local function open_in_browser(address)
  if vim.ui.open then
    vim.ui.open(address)
  else
    local opener = vim.fn.has('mac') == 1 and 'open' or 'xdg-open'
    if vim.fn.executable(opener) == 1 then vim.fn.jobstart({ opener, address }, { detach = true }) end
  end
end

-- Neovim 0.7 cannot be asked to show a place.
local function show_document(_, params)
  if params.external then
    open_in_browser(params.uri)
  else
    vim.lsp.util.jump_to_location({ uri = params.uri, range = params.selection }, 'utf-16')
  end
  return { success = true }
end

-- The repository that holds the file, or else its folder.
local function root()
  local folder = vim.fn.expand('%:p:h')
  local at = folder
  while at ~= vim.fn.fnamemodify(at, ':h') do
    if vim.fn.getftype(at .. '/.git') ~= '' then return at end
    at = vim.fn.fnamemodify(at, ':h')
  end
  return folder
end

local function configuration()
  local capabilities = vim.lsp.protocol.make_client_capabilities()
  capabilities.window.showDocument = { support = true }
  local command = vim.list_extend(words('burin_command', { 'burin' }), { 'lsp' })
  return {
    name = 'burin',
    cmd = vim.list_extend(command, words('burin_arguments', {})),
    root_dir = root(),
    capabilities = capabilities,
    handlers = not vim.lsp.handlers['window/showDocument'] and { ['window/showDocument'] = show_document } or nil,
    on_exit = function() client_id = nil end,
  }
end

local function send_cursor()
  if vim.bo.filetype ~= 'lilypond' then return end
  vim.lsp.buf_notify(0, 'burin/cursor', vim.lsp.util.make_position_params(0, 'utf-16'))
end

--- Shows the score in a browser. It follows the cursor, and a click on a note moves the cursor there.
function M.preview()
  local params = { command = 'burin.showPreview', arguments = { vim.uri_from_bufnr(0) } }
  vim.lsp.buf_request(0, 'workspace/executeCommand', params, function(problem, address)
    if problem then return vim.notify(problem.message, vim.log.levels.ERROR) end
    vim.notify('The preview is at ' .. address)
    open_in_browser(address)
    local group = vim.api.nvim_create_augroup('burin', { clear = true })
    vim.api.nvim_create_autocmd({ 'CursorMoved', 'CursorMovedI' }, { group = group, callback = send_cursor })
    send_cursor()
  end)
end

function M.attach()
  if vim.api.nvim_buf_get_name(0) == '' or vim.bo.buftype ~= '' then return end
  if vim.lsp.start then
    vim.lsp.start(configuration())
  else
    client_id = client_id or vim.lsp.start_client(configuration())
    if client_id then vim.lsp.buf_attach_client(0, client_id) end
  end
  vim.bo.omnifunc = 'v:lua.vim.lsp.omnifunc'
  vim.bo.tagfunc = 'v:lua.vim.lsp.tagfunc'
  vim.bo.formatexpr = 'v:lua.vim.lsp.formatexpr()'
  vim.keymap.set('n', 'K', vim.lsp.buf.hover, { buffer = true })
  vim.api.nvim_buf_create_user_command(0, 'BurinPreview', M.preview, {})
end

return M

-- Reads what the executables wrote, and the source code.
local data = {}

local size = os.getenv("REPORT_SIZE") or ""

function data.read(path)
  local file = io.open(path, "rb")
  if not file then return nil end
  local text = file:read("a")
  file:close()
  return text
end

function data.write(path, text)
  local file = assert(io.open(path, "wb"))
  assert(file:write(text))
  assert(file:close())
end

function data.beside_the_builder(name) return pandoc.path.join({ pandoc.path.directory(PANDOC_SCRIPT_FILE), name }) end

local function fields_of(line)
  local fields, at = {}, 1
  while at <= #line + 1 do
    local field
    if line:sub(at, at) == '"' then
      -- A doubled quote ends one quoted run and begins the next.
      local runs = {}
      while line:sub(at, at) == '"' do runs[#runs + 1], at = line:match('^"([^"]*)"()', at) end
      field = table.concat(runs, '"')
    else
      field, at = line:match("^([^,]*)()", at)
    end
    -- The apostrophe only keeps spreadsheets from running the text as a formula.
    fields[#fields + 1] = field:gsub("^'([=@+-])", "%1")
    at = at + 1
  end
  return fields
end

-- Where a chapter's computed results lie under tables/ and figures/, and where its wall-clock ones do.
local function folders_of(chapter)
  -- The benchmark has one size.
  local own = (size == "" or chapter == "benchmark") and chapter or size .. "/" .. chapter
  return { own, "timing/" .. own }
end

-- The path of a chapter's table or figure.
function data.locate(kind, chapter, file)
  for _, folder in ipairs(folders_of(chapter)) do
    local path = table.concat({ kind, folder, file }, "/")
    if data.read(path) then return path end
  end
end

-- A printed table with ours beside it. The timed one, where there is one, holds all that the other does.
function data.locate_printed(chapter, name)
  local computed, timed = table.unpack(folders_of(chapter))
  for _, folder in ipairs({ timed, computed }) do
    local path = ("tables/%s/printed-%s.csv"):format(folder, name)
    if data.read(path) then return path, ("tables/%s/printed-%s.csv"):format(computed, name) end
  end
end

-- A table as its header and rows. A row's cells go by number and by their column's name.
function data.table_at(path)
  local text = path and data.read(path)
  if not text then return nil end
  local header, rows = nil, {}
  for line in text:gmatch("[^\r\n]+") do
    local row = fields_of(line)
    if header then
      for column, name in ipairs(header) do row[name] = row[column] end
      rows[#rows + 1] = row
    else
      header = row
    end
  end
  return { header = header, rows = rows }
end

-- The rows of a table that has a computed part and a wall-clock part.
function data.both_parts(chapter, name)
  local rows = {}
  for number, folder in ipairs(folders_of(chapter)) do
    local part = data.table_at(table.concat({ "tables", folder, name .. ".csv" }, "/"))
    for _, row in ipairs(part and part.rows or {}) do
      row.wall_clock = number == 2
      rows[#rows + 1] = row
    end
  end
  return rows
end

-- The lines between "// [name]" and "// [/name]", without their common indent or other fragments' marks,
-- and the number of the first.
function data.fragment(path, name)
  local lines, indent, first
  local number = 0
  for line in (data.read(path) or ""):gmatch("([^\n]*)\n") do
    number = number + 1
    local mark = line:match("^%s*// %[(/?[%w-]+)%]$")
    if mark == name then
      lines, indent, first = {}, #line:match("^%s*"), number + 1
    elseif lines and mark == "/" .. name then
      return table.concat(lines, "\n"), first
    elseif lines and not mark then
      lines[#lines + 1] = line:sub(math.min(indent, #line:match("^%s*")) + 1)
    end
  end
end

return data

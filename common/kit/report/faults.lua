-- The appendix on planted faults, from the table that `make faults` writes.
local blocks = require("blocks")
local data = require("data")

local introduction = [[
A test that cannot fail proves nothing. So `make faults` breaks the algorithms on purpose, with one small and plausible
fault at a time, in a scratch copy of the project. It runs the paper again and records the claims whose verdict changed.
Every group of tests must notice some fault, and so must a fault in every algorithm whose measured code a chapter prints. Where a fault
names one experiment to save time, other claims than those listed might notice it too.]]

local most_links = 4

local function links_to(flipped)
  local links, count = pandoc.List(), 0
  for id in flipped:gmatch("%S+") do
    count = count + 1
    if count <= most_links then
      if count > 1 then links:extend(blocks.text(", ")) end
      links:insert(pandoc.Link((id:gsub("^%d+%-", "")), "#" .. blocks.anchor_of(id)))
    end
  end
  if count > most_links then links:extend(blocks.text((" and %d more"):format(count - most_links))) end
  return count > 0 and links or blocks.text("none")
end

return function(papers, number)
  local content = pandoc.List({
    pandoc.Header(1, number .. ". Planted faults", { id = "chapter-faults" }),
  }) .. pandoc.read(introduction).blocks
  local planted = data.table_at("tables/faults.csv")
  for _, paper in ipairs(papers) do
    local rows = {}
    for _, row in ipairs(planted and planted.rows or {}) do
      if row.paper == paper.name then rows[#rows + 1] = { row.fault, links_to(row.flipped) } end
    end
    if #rows > 0 then
      content:insert(blocks.heading_for(paper, "faults"))
      content:insert(blocks.table({ "fault", "claims that noticed" }, rows, "faults"))
    end
  end
  return content
end

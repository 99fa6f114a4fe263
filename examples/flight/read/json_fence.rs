//! Reads a fence from a QGroundControl plan, or from GeoJSON.

use serde_json::Value;
use trueframe::geodetic::Geodetic;

use super::Failure;
use super::fence::{Rule, Shape, Zone, circle, place_near, ring};
use super::table::Text;

pub fn zones(text: &Text, start: Geodetic) -> Result<Vec<Zone>, Failure> {
    let root: Value =
        serde_json::from_str(text.content()).map_err(|cause| text.fault(cause.line(), cause))?;
    let zones = match root.get("geoFence") {
        Some(fence) => plan(fence, start),
        None => geojson(&root, start),
    };
    // Parsed JSON has no lines, so the cause names the item.
    zones.map_err(|cause| text.fault(1, cause))
}

fn plan(fence: &Value, start: Geodetic) -> Result<Vec<Zone>, Failure> {
    let rule = |item: &Value| match item["inclusion"].as_bool() {
        Some(true) => Ok(Rule::Inclusion),
        Some(false) => Ok(Rule::Exclusion),
        None => Err("inclusion must be true or false"),
    };
    let mut zones = each("polygons", &fence["polygons"], |item| {
        let corners = ring(start, &each("polygon", &item["polygon"], pair)?)?;
        let shape = Shape::Polygon(vec![corners]);
        Ok(Zone {
            rule: rule(item)?,
            shape,
        })
    })?;
    zones.extend(each("circles", &fence["circles"], |item| {
        let center = place_near(start, pair(&item["circle"]["center"])?)?;
        let radius = item["circle"]["radius"].as_f64();
        let shape = circle(center, radius.ok_or("the radius is not a number")?)?;
        Ok(Zone {
            rule: rule(item)?,
            shape,
        })
    })?);
    Ok(zones)
}

/// The parser bounds the depth of the nesting.
fn geojson(object: &Value, start: Geodetic) -> Result<Vec<Zone>, Failure> {
    let members = |name: &str| -> Result<Vec<Zone>, Failure> {
        let zones = each(name, &object[name], |member| geojson(member, start))?;
        Ok(zones.into_iter().flatten().collect())
    };
    let position = |value: &Value| pair(value).map(|[longitude, latitude]| [latitude, longitude]);
    let polygon = |rings: &Value| {
        let rings = each("ring", rings, |corners| {
            ring(start, &each("corner", corners, position)?)
        })?;
        Ok(Zone {
            rule: Rule::Part,
            shape: Shape::Polygon(rings),
        })
    };
    match object["type"].as_str() {
        Some("FeatureCollection") => members("features"),
        Some("GeometryCollection") => members("geometries"),
        Some("Feature") => geojson(&object["geometry"], start),
        Some("Polygon") => Ok(vec![polygon(&object["coordinates"])?]),
        Some("MultiPolygon") => each("polygon", &object["coordinates"], polygon),
        Some(other) => Err(format!("a {other} has no area; a fence takes only polygons").into()),
        None => Err("expected a GeoJSON geometry, or a plan with a geoFence".into()),
    }
}

/// Reads each item of a list, and says which one is at fault.
fn each<Item>(
    name: &str,
    list: &Value,
    read: impl Fn(&Value) -> Result<Item, Failure>,
) -> Result<Vec<Item>, Failure> {
    let items = list
        .as_array()
        .ok_or_else(|| format!("{name}: expected a list"))?;
    let read =
        |(index, item)| read(item).map_err(|cause| format!("{name}[{index}]: {cause}").into());
    items.iter().enumerate().map(read).collect()
}

/// The first two numbers of a position. A height may follow.
fn pair(position: &Value) -> Result<[f64; 2], Failure> {
    match [0, 1].map(|index| position[index].as_f64()) {
        [Some(first), Some(second)] => Ok([first, second]),
        _ => Err("expected two numbers".into()),
    }
}
